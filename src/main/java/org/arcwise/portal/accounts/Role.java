package org.arcwise.portal.accounts;

import java.util.Locale;

/** Each role may do all that the ones before it may. */
public enum Role {
    VIEWER,
    MEMBER,
    ADMINISTRATOR;

    public boolean includes(Role other) {
        return compareTo(other) >= 0;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
