/** What the tests of several modules share. It is not shipped. */
@NullMarked
package dev.jyew.testsupport;

import org.jspecify.annotations.NullMarked;
