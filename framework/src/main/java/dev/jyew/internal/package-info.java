/**
 * What expanded code calls. Apps never write against it, but published component libraries link to it, so the classes
 * of this package only ever grow. Its subpackages are private to the framework and change freely.
 */
@NullMarked
package dev.jyew.internal;

import org.jspecify.annotations.NullMarked;
