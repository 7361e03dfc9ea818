package dev.jyew.internal.hot;

import org.jspecify.annotations.Nullable;
import dev.jyew.internal.component.Hook;
/** A hook whose value hot reload carries, with the value that the code gave it to start with. */
record TrackedHook(Hook hook, HookId id, @Nullable Object initial) {}
