/** What the tool knows of the framework, which it does not depend on: its version, and the private names that it uses. */
package dev.jyew.expander.framework;
