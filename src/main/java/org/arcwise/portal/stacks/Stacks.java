package org.arcwise.portal.stacks;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import org.arcwise.circuit.FitRequest;
import org.arcwise.portal.events.LiveEvent;
import org.arcwise.portal.events.LiveEvents;
import org.arcwise.portal.events.UserAction;
import org.arcwise.portal.http.Author;
import org.arcwise.portal.http.Page;
import org.arcwise.portal.http.Paging;
import org.arcwise.portal.http.ProblemException;
import org.arcwise.portal.http.Versions;
import org.arcwise.portal.stacks.StackChanged.Change;
import org.arcwise.spectrum.Checks;
import org.jspecify.annotations.Nullable;

@ApplicationScoped
@Transactional
public class Stacks {
    private final Event<StackChanged> changes;
    private final Event<StackImported> imports;
    private final Event<UserAction> actions;
    private final LiveEvents live;
    private final Author author;

    Stacks(
            Event<StackChanged> changes,
            Event<StackImported> imports,
            Event<UserAction> actions,
            LiveEvents live,
            Author author) {
        this.changes = changes;
        this.imports = imports;
        this.actions = actions;
        this.live = live;
        this.author = author;
    }

    /** The stack, unless it is in the bin. */
    public Stack get(long id) {
        return present(Stack.findById(id), id);
    }

    public StackView view(long id) {
        return StackView.of(get(id));
    }

    public Page<StackView> list(@Nullable String search, Paging paging) {
        PanacheQuery<Stack> query = Stack.find(
                "deletedAt is null and lower(name) like ?1 escape '\\' order by lower(name), id",
                Paging.containing(search));
        return new Page<>(paging.slice(query).stream().map(StackView::of).toList(), query.count());
    }

    public StackView create(StackSettings settings) {
        Stack stack = new Stack();
        settings.applyTo(stack);
        stack.createdAt = Instant.now();
        stack.persist();
        CompensatedNames.check(stack, List.of());
        return announce(stack, Change.CREATED, "created");
    }

    /** Takes in a stack whose rows this transaction has loaded from an archive. */
    public StackView adopt(long id, @Nullable String newName) {
        Stack stack = get(id);
        stack.name = Checks.name(
                "name", newName == null || newName.isBlank() ? stack.name : newName, StackSettings.MAX_NAME_LENGTH);
        StackView view = announce(stack, Change.CREATED, "imported");
        imports.fire(new StackImported(id));
        return view;
    }

    public StackView update(long id, StackSettings settings) {
        Stack stack = present(Stack.findById(id, LockModeType.PESSIMISTIC_WRITE), id);
        Versions.requireSame("stack", settings.version(), stack.version);
        FitRequest before = stack.fitDefaults();
        List<String> compensated = List.of(stack.compensate);
        settings.applyTo(stack);
        CompensatedNames.check(stack, compensated);
        stack.version++;
        return announce(stack, before.equals(stack.fitDefaults()) ? Change.EDITED : Change.MODEL_EDITED, "changed");
    }

    /** For the files that its watched folder will bring. */
    public void rememberNamePattern(long id, String pattern) {
        get(id).namePattern = pattern;
        live.publish(LiveEvent.stack(id));
    }

    public void delete(long id) {
        Stack stack = get(id);
        stack.deletedAt = Instant.now();
        stack.deletedBy = author.name();
        announce(stack, Change.DELETED, "deleted");
    }

    public StackView restore(long id) {
        Stack stack = Stack.<Stack>findByIdOptional(id).orElseThrow(() -> ProblemException.notFound("stack", id));
        if (stack.deletedAt == null) {
            return StackView.of(stack);
        }
        stack.deletedAt = null;
        stack.deletedBy = null;
        return announce(stack, Change.RESTORED, "restored");
    }

    private static Stack present(@Nullable Stack stack, long id) {
        if (stack == null || stack.deletedAt != null) {
            throw ProblemException.notFound("stack", id);
        }
        return stack;
    }

    private StackView announce(Stack stack, Change change, String action) {
        Stack.flush();
        changes.fire(new StackChanged(stack.id, change));
        actions.fire(new UserAction(action, "stack", stack.id, stack.name));
        live.publish(LiveEvent.stack(stack.id));
        return StackView.of(stack);
    }
}
