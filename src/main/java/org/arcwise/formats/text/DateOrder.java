package org.arcwise.formats.text;

/** How to read a date such as 4/11/2025. */
public enum DateOrder {
    DAY_FIRST,
    MONTH_FIRST
}
