package org.arcwise.portal.http;

import java.util.List;

/** One page of a list, with the length of the whole. */
public record Page<T>(List<T> items, long total) {}
