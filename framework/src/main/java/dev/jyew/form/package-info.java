/**
 * Forms for records and beans, checked by their Jakarta Validation constraints. Start at {@link dev.jyew.form.Forms}.
 */
@NullMarked
package dev.jyew.form;

import org.jspecify.annotations.NullMarked;
