/**
 * The classes that expanded code calls. Apps never use them directly, but published component libraries link to them,
 * so nothing here may be removed or changed incompatibly. The subpackages are private to the framework and change
 * freely.
 */
@NullMarked
package dev.jyew.internal;

import org.jspecify.annotations.NullMarked;
