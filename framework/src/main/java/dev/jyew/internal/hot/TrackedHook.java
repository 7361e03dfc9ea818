package dev.jyew.internal.hot;

import dev.jyew.internal.component.Hook;
import org.jspecify.annotations.Nullable;

/** A hook whose value hot reload carries, with the value that the code gave it to start with. */
record TrackedHook(Hook hook, HookId id, @Nullable Object initial) {}
