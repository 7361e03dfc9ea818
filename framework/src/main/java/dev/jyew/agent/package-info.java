/**
 * Agents: objects that live beside the components, in the page or in a Web Worker, and talk to them by messages. Start
 * with {@link dev.jyew.agent.Agents}.
 */
@NullMarked
package dev.jyew.agent;

import org.jspecify.annotations.NullMarked;
