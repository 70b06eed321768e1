package org.arcwise.portal.http;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.ws.rs.DefaultValue;
import java.util.List;
import java.util.Locale;
import org.arcwise.spectrum.Checks;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The query parameters that every paged list takes. */
public class Paging {
    public static final int MAX_SIZE = 1000;

    @RestQuery
    @DefaultValue("0")
    int page;

    @RestQuery
    @DefaultValue("50")
    int size;

    public int size() {
        Checks.between("size", size, 1, MAX_SIZE);
        return size;
    }

    public int offset() {
        Checks.between("page", page, 0, 1_000_000);
        return page * size();
    }

    public <T> List<T> slice(PanacheQuery<T> query) {
        return query.range(offset(), offset() + size() - 1).list();
    }

    /** A LIKE pattern that finds the text anywhere in a lower-cased column, its own wildcards taken literally. */
    public static String containing(@Nullable String text) {
        String literal =
                text == null ? "" : text.strip().toLowerCase(Locale.ROOT).replaceAll("[\\\\%_]", "\\\\$0");
        return "%" + literal + "%";
    }
}
