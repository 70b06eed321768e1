/** Workbooks and zips, opened within limits. */
package org.arcwise.formats.workbook;
