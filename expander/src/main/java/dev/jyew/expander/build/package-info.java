/**
 * Turns what Maven or Gradle knows of a module into a project to compile. Start at
 * {@link dev.jyew.expander.build.ModuleDescription}, and then {@link dev.jyew.expander.build.Modules}.
 * {@link dev.jyew.expander.build.ExpandedCopy} writes the sources that the build tool's own compiler takes.
 */
package dev.jyew.expander.build;
