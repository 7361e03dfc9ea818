/** What Maven or Gradle knows of a module, and the project that jyew compiles for it. */
package dev.jyew.expander.build;
