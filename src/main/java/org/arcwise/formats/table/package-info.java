/**
 * The table of named columns that every format is reduced to.
 * It is found in text and arrays here, and each column's meaning and unit are settled.
 */
package org.arcwise.formats.table;
