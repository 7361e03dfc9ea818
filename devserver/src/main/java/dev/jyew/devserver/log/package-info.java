/** Where the development server says what happens. */
@NullMarked
package dev.jyew.devserver.log;

import org.jspecify.annotations.NullMarked;
