/** Finds a project's sources and class path in its build files. Start at {@link dev.jyew.project.ProjectReader}. */
@NullMarked
package dev.jyew.project;

import org.jspecify.annotations.NullMarked;
