package org.arcwise.portal.accounts.guard;

import java.util.Optional;
import java.util.Set;
import org.arcwise.portal.accounts.Role;

/** Who may call what. A new route is guarded without a line here. */
final class AccessRules {
    private static final Set<String> READING = Set.of("GET", "HEAD", "OPTIONS");

    private AccessRules() {}

    /** Empty where no login is needed: sign-in, the health probes, and the frontend's files, which hold no data. */
    static Optional<Role> leastRole(String method, String path) {
        if (isUnder(path, "/api/sign-in") || (reads(method) && !needsIdentity(path))) {
            return Optional.empty();
        }
        if (isUnder(path, "/api/admin")) {
            return Optional.of(Role.ADMINISTRATOR);
        }
        boolean changesNothingShared =
                reads(method) || isUnder(path, "/api/account") || path.equals("/api/simulations");
        return Optional.of(changesNothingShared ? Role.VIEWER : Role.MEMBER);
    }

    /** The other paths must be served while the database is away. */
    static boolean needsIdentity(String path) {
        return isUnder(path, "/api") || (isUnder(path, "/q") && !isUnder(path, "/q/health"));
    }

    static boolean reads(String method) {
        return READING.contains(method);
    }

    static boolean isUnder(String path, String parent) {
        return path.equals(parent) || path.startsWith(parent + "/");
    }
}
