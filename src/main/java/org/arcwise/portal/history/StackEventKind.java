package org.arcwise.portal.history;

public enum StackEventKind {
    THERMAL_CYCLE,
    FUEL_CHANGE,
    LEAK,
    REPAIR,
    OTHER
}
