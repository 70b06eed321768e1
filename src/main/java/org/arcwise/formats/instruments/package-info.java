/** One reader for each instrument's format, which reduces a file to tables. */
package org.arcwise.formats.instruments;
