/**
 * The state behind {@code useForm}: a tree of fields that follows the value's {@link dev.jyew.internal.form.Shape}. Start at
 * {@link dev.jyew.internal.form.FormState}. Not for apps.
 */
@NullMarked
package dev.jyew.internal.form;

import org.jspecify.annotations.NullMarked;
