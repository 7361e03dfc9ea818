/** What lets a page carry its state into a new module: opened classes, and a description of their fields. */
@NullMarked
package dev.jyew.compiler.hot;

import org.jspecify.annotations.NullMarked;
