package org.arcwise.portal.history.log;

public enum StackEventKind {
    THERMAL_CYCLE,
    FUEL_CHANGE,
    LEAK,
    REPAIR,
    OTHER;

    String inWords() {
        return switch (this) {
            case THERMAL_CYCLE -> "a thermal cycle";
            case FUEL_CHANGE -> "a fuel change";
            case LEAK -> "a leak";
            case REPAIR -> "a repair";
            case OTHER -> "an event";
        };
    }
}
