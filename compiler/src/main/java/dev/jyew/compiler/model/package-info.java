/** What a build is asked for, and what it gives. */
@NullMarked
package dev.jyew.compiler.model;

import org.jspecify.annotations.NullMarked;
