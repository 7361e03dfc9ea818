/** The options that go into a build, and the program that comes out. */
@NullMarked
package dev.jyew.compiler.model;

import org.jspecify.annotations.NullMarked;
