package dev.jyew;

import static java.util.Objects.requireNonNull;

import dev.jyew.internal.component.Hook;
import dev.jyew.internal.component.HookReport;
import org.jspecify.annotations.Nullable;

/** A hook that keeps one object. Each kind is a subclass, so that calling hooks out of order is noticed. */
abstract class ValueHook extends Hook {
    private @Nullable Object kept;

    final <T> T keep(T value) {
        kept = value;
        return value;
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // Each kind reads back what it kept.
    final <T> T kept() {
        return (T) requireNonNull(kept);
    }

    static final class OfState extends ValueHook {
        @Override
        public HookReport report() {
            return new HookReport(HookReport.Kind.STATE, kept(), value());
        }

        @Override
        public Role role() {
            return Role.STATE;
        }

        @Override
        public @Nullable Object value() {
            return this.<State<?>>kept().get();
        }
    }

    static final class OfRef extends ValueHook {
        @Override
        public HookReport report() {
            return new HookReport(HookReport.Kind.REF, kept(), value());
        }

        @Override
        public Role role() {
            return Role.REFERENCE;
        }

        @Override
        public @Nullable Object value() {
            return this.<Ref<?>>kept().get();
        }
    }

    static final class OfMemo extends ValueHook {
        final Deps deps = new Deps();

        /** A reducer is shown by its state. */
        @Override
        public @Nullable HookReport report() {
            return value() instanceof Reducer ? null : new HookReport(HookReport.Kind.MEMO, kept(), value());
        }

        /** A memo is computed from other values, but a store in it is state. */
        @Override
        public Role role() {
            return value() instanceof Store ? Role.STATE : Role.NONE;
        }

        @Override
        public @Nullable Object value() {
            return this.<Ref<?>>kept().get();
        }
    }

    static final class OfResource extends ValueHook {
        final Deps deps = new Deps();

        @Override
        public HookReport report() {
            return this.<Resource<?>>kept().loader.report(null);
        }

        @Override
        public void dispose() {
            this.<Resource<?>>kept().loader.close();
        }

        @Override
        public boolean isWaiting() {
            return this.<Resource<?>>kept().loader.pending;
        }

        @Override
        public Role role() {
            return this.<Resource<?>>kept().loader.hasValue ? Role.CACHE : Role.NONE;
        }

        @Override
        public @Nullable Object value() {
            return this.<Resource<?>>kept().loader.value;
        }
    }

    static final class OfAction extends ValueHook {
        @Override
        public HookReport report() {
            Action<?, ?> action = kept();
            String status = HookReport.statusOf(
                    action.isPending() ? "running" : null, action.error().orElse(null));
            return new HookReport(HookReport.Kind.ACTION, action, action.value, status, null);
        }

        @Override
        public Role role() {
            return Role.CACHE;
        }

        @Override
        public @Nullable Object value() {
            return this.<Action<?, ?>>kept().value;
        }
    }
}
