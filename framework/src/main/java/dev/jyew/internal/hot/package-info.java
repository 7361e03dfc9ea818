/**
 * Hot reload, inside the page. It attaches to the framework as an {@link dev.jyew.internal.component.Instrumentation}, and only
 * the builds of {@code jyew serve} contain it. Start at {@link dev.jyew.internal.hot.HotReload}. Not for apps.
 *
 * <p>The old module saves its tree of components, with the value of each hook. In the new one, {@code ChildMatcher} finds the
 * saved counterpart of each component, and {@code Restoration} that of each hook.
 */
@NullMarked
package dev.jyew.internal.hot;

import org.jspecify.annotations.NullMarked;
