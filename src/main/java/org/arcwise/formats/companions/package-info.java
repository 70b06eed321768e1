/**
 * Tables that list files and their conditions.
 * They find the rows of a file, and leave the cells to {@code conditions}.
 */
package org.arcwise.formats.companions;
