/**
 * Turns saved files into the least work that brings the site up to date.
 *
 * <p>{@code EditLoop} makes every decision, as a pure function. {@link dev.jyew.devserver.loop.Coordinator} runs it on one
 * thread and hands its actions to two workers: {@code PreviewWorker} shows the edits that need no compile, and {@code
 * BuildWorker} builds. Each worker's result comes back as an event.
 */
@NullMarked
package dev.jyew.devserver.loop;

import org.jspecify.annotations.NullMarked;
