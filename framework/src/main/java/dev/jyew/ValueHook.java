package dev.jyew;

import static java.util.Objects.requireNonNull;

import dev.jyew.internal.platform.Platform;
import dev.jyew.internal.hot.Carrier;
import dev.jyew.internal.component.Hook;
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

    /** The value that this hook had before a hot reload, or else the fresh one. */
    @SuppressWarnings({"unchecked", "NullAway"}) // The carrier has checked that the value fits.
    final <T extends @Nullable Object> T restore(T fresh) {
        if (Platform.isHot()) {
            @Nullable Object[] values = Carrier.restore(this, fresh);
            return values == null ? fresh : (T) values[0];
        }
        return fresh;
    }

    @SuppressWarnings({"NullAway", "TypeParameterUnusedInFormals"})
    final <T> @Nullable T restoreOrNull() {
        return restore(null);
    }

    static final class OfState extends ValueHook {
        @Override
        public @Nullable Object[] carried() {
            return new Object[] {this.<State<?>>kept().get()};
        }
    }

    static final class OfRef extends ValueHook {
        @Override
        public @Nullable Object[] carried() {
            return new Object[] {this.<Ref<?>>kept().get()};
        }
    }

    static final class OfMemo extends ValueHook {
        final Deps deps = new Deps();

        /** A memo is computed anew, except that a store in it is state. */
        @Override
        public @Nullable Object @Nullable [] carried() {
            return this.<Ref<?>>kept().get() instanceof Store store ? new Object[] {store} : null;
        }
    }

    static final class OfResource extends ValueHook {
        final Deps deps = new Deps();

        @Override
        public void dispose() {
            this.<Resource<?>>kept().outcome.close();
        }

        @Override
        public boolean isWaiting() {
            return this.<Resource<?>>kept().outcome.pending;
        }

        @Override
        public @Nullable Object @Nullable [] carried() {
            Outcome<?> outcome = this.<Resource<?>>kept().outcome;
            return outcome.hasValue ? new Object[] {outcome.value} : null;
        }
    }

    static final class OfAction extends ValueHook {
        @Override
        public void dispose() {
            this.<Action<?, ?>>kept().outcome.close();
        }

        @Override
        public @Nullable Object[] carried() {
            return new Object[] {this.<Action<?, ?>>kept().outcome.value};
        }
    }
}
