package dev.jyew.bundler;

import dev.jyew.bundler.page.AppLink;
import dev.jyew.bundler.page.AppModules;
import dev.jyew.compiler.CompiledApp;
import dev.jyew.expander.Project;

/** A compiled app, and what it adds to the site. */
public record BuiltApp(CompiledApp compiled, Project project, AppLink link, AppModules modules, AppLink.Files files) {}
