/** The cache behind {@code useQuery}. Start at {@link dev.jyew.internal.query.QueryCache}. Not for apps. */
@NullMarked
package dev.jyew.internal.query;

import org.jspecify.annotations.NullMarked;
