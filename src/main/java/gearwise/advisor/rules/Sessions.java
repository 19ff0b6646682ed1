package gearwise.advisor.rules;

import gearwise.family.Limit;
import gearwise.text.Message;
import gearwise.text.Refusal;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.event.rule.AfterMatchFiredEvent;
import org.kie.api.event.rule.BeforeMatchFiredEvent;
import org.kie.api.event.rule.DefaultAgendaEventListener;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.FactHandle;

/** Runs one folder's rules. Its sessions keep the limits between runs, and each serves one thread at a time. */
final class Sessions {
    /** Far more than any sound rules need; it ends a house rule that feeds itself. */
    private static final int MOST_FIRINGS = 10_000;

    private final KieBase base;
    private final Map<String, Clause> clauses = new HashMap<>();
    private final Collection<Limit> limits;
    private final Consumer<Clause> observer;
    private final boolean reuse;
    private final Queue<Session> idle = new ConcurrentLinkedQueue<>();

    /** Sessions may be reused only for rules that insert no facts of their own. */
    Sessions(KieBase base, List<Clause> clauses, Collection<Limit> limits, Consumer<Clause> observer, boolean reuse) {
        this.base = base;
        this.limits = limits;
        this.observer = observer;
        this.reuse = reuse;
        clauses.forEach(clause -> this.clauses.put(clause.name(), clause));
    }

    void fire(Findings findings, List<?> facts) {
        Session pooled = idle.poll();
        Session session = pooled != null ? pooled : new Session();
        boolean clean = false;
        try {
            clean = session.fire(findings, facts);
        } catch (StackOverflowError overflow) {
            throw new Recursion(session.firing, overflow);
        } finally {
            if (clean && reuse) {
                idle.add(session);
            } else {
                session.kie.dispose();
            }
        }
    }

    private final class Session extends DefaultAgendaEventListener {
        private final KieSession kie = base.newKieSession();
        private @Nullable Findings findings;
        private @Nullable String firing;

        Session() {
            kie.addEventListener(this);
            limits.forEach(kie::insert);
        }

        /** Returns whether the session is as it was before. */
        boolean fire(Findings collector, List<?> facts) {
            findings = collector;
            kie.getGlobals().set("findings", collector);
            FactHandle[] handles = new FactHandle[facts.size()];
            for (int i = 0; i < handles.length; i++) {
                handles[i] = kie.insert(facts.get(i));
            }
            if (kie.fireAllRules(MOST_FIRINGS) >= MOST_FIRINGS) {
                throw new Refusal(
                        Message.of("rules.endless", "rule", collector.clause().name()));
            }
            for (FactHandle handle : handles) {
                kie.delete(handle);
            }
            return kie.getFactCount() == limits.size();
        }

        @Override
        public void beforeMatchFired(BeforeMatchFiredEvent event) {
            Clause clause = Objects.requireNonNull(
                    clauses.get(event.getMatch().getRule().getName()));
            Objects.requireNonNull(findings).fire(clause);
            firing = clause.name();
            observer.accept(clause);
        }

        @Override
        public void afterMatchFired(AfterMatchFiredEvent event) {
            firing = null;
        }
    }
}
