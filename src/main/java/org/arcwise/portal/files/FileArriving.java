package org.arcwise.portal.files;

/** Fired before a file's content is written to the database. An observer can refuse it by throwing. */
public record FileArriving(long bytes) {}
