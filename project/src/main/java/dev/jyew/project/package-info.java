/**
 * Finds a project's sources and class path in its Maven or Gradle build. Start at {@link dev.jyew.project.ProjectReader}.
 * {@link dev.jyew.project.ProjectSetup} writes what such a build needs of jyew, for {@code jyew new} and {@code jyew upgrade}.
 */
@NullMarked
package dev.jyew.project;

import org.jspecify.annotations.NullMarked;
