package org.arcwise.signal;

import java.util.List;

/**
 * The spectra of one record, or of several joined.
 *
 * @param signals one for each record
 * @param warnings those that concern every channel, and why any channel was left out
 */
public record RecordEstimate(List<RecordSignals> signals, List<ChannelEstimate> channels, List<String> warnings) {}
