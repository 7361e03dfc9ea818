/**
 * The core of jyew: components, their state, and the markup that they return. A component is a record that implements
 * {@link dev.jyew.Component}. Its view calls {@link dev.jyew.Hooks} to keep state, and returns {@link dev.jyew.Jyew#html}.
 * All of this runs both in the browser and on a JVM.
 *
 * <table class="striped">
 * <caption>The types, by what they are for</caption>
 * <tr><th scope="row">Starting an app</th><td>{@link dev.jyew.Jyew}, {@link dev.jyew.Root}</td></tr>
 * <tr><th scope="row">Writing a component</th>
 * <td>{@link dev.jyew.Component}, {@link dev.jyew.Html}, {@link dev.jyew.Default}, {@link dev.jyew.Attrs}, {@link dev.jyew.Memo}</td></tr>
 * <tr><th scope="row">Keeping state</th>
 * <td>{@link dev.jyew.Hooks}, {@link dev.jyew.State}, {@link dev.jyew.Reducer}, {@link dev.jyew.Ref}</td></tr>
 * <tr><th scope="row">Sharing state</th><td>{@link dev.jyew.Store}, {@link dev.jyew.Provide}</td></tr>
 * <tr><th scope="row">Loading and saving</th><td>{@link dev.jyew.Async}, {@link dev.jyew.Resource}, {@link dev.jyew.Action}</td></tr>
 * <tr><th scope="row">Effects and real elements</th>
 * <td>{@link dev.jyew.EffectScope}, {@link dev.jyew.Subscription}, {@link dev.jyew.NodeRef}</td></tr>
 * <tr><th scope="row">Built-in components</th>
 * <td>{@link dev.jyew.ErrorBoundary}, {@link dev.jyew.Suspense}, {@link dev.jyew.Portal}</td></tr>
 * <tr><th scope="row">Models and messages</th>
 * <td>{@link dev.jyew.ModelComponent}, {@link dev.jyew.Model}, {@link dev.jyew.ModelLink}</td></tr>
 * <tr><th scope="row">Markup without a template</th><td>{@link dev.jyew.Tags}, {@link dev.jyew.Tag}</td></tr>
 * <tr><th scope="row">Text that may run a script</th><td>{@link dev.jyew.Trusted}</td></tr>
 * </table>
 *
 * <p>Most apps also use {@link dev.jyew.data} to call their backend, {@link dev.jyew.form},
 * {@link dev.jyew.router} and {@link dev.jyew.testing}.
 */
@NullMarked
package dev.jyew;

import org.jspecify.annotations.NullMarked;
