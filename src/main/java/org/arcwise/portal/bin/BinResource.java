package org.arcwise.portal.bin;

import jakarta.transaction.Transactional;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.List;
import org.arcwise.portal.http.Page;
import org.arcwise.portal.http.Paging;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/bin")
@Tag(name = "Bin")
public class BinResource {
    /** The kind is "stack" or "measurement"; each has its own route to restore it. */
    public record BinEntry(String kind, long id, String name, String stackName, Instant deletedAt, String deletedBy) {}

    private static final String ENTRIES = """
            (select 'stack' as kind, id, name, name as stack_name, deleted_at, deleted_by from stack where deleted_at is not null
             union all
             select 'measurement', m.id, m.name, s.name, m.deleted_at, m.deleted_by
             from measurement m join stack s on s.id = m.stack_id where m.deleted_at is not null) as entries
            where lower(concat_ws(' ', name, stack_name, deleted_by)) like ?1""";

    private final org.hibernate.Session session;

    BinResource(org.hibernate.Session session) {
        this.session = session;
    }

    @GET
    @Transactional
    public Page<BinEntry> listBin(@RestQuery @Nullable String search, @BeanParam Paging paging) {
        List<BinEntry> entries = session
                .createNativeQuery("select * from " + ENTRIES + " order by deleted_at desc, id", Object[].class)
                .setParameter(1, Paging.containing(search))
                .setFirstResult(paging.offset())
                .setMaxResults(paging.size())
                .getResultList()
                .stream()
                .map(row -> new BinEntry(
                        (String) row[0], (Long) row[1], (String) row[2], (String) row[3], (Instant) row[4], (String)
                                row[5]))
                .toList();
        return new Page<>(
                entries,
                session.createNativeQuery("select count(*) from " + ENTRIES, Long.class)
                        .setParameter(1, Paging.containing(search))
                        .getSingleResult());
    }
}
