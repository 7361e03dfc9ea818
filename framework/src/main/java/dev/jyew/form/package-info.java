/**
 * Forms that edit a record or a bean, and check its Jakarta Validation constraints.
 * {@link dev.jyew.form.Forms#useForm} returns a {@link dev.jyew.form.Form}, whose {@link dev.jyew.form.Field}s you bind
 * to inputs. A backend refuses a field with an {@link dev.jyew.form.InvalidFieldException}.
 */
@NullMarked
package dev.jyew.form;

import org.jspecify.annotations.NullMarked;
