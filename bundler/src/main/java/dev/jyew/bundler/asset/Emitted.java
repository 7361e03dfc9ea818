package dev.jyew.bundler.asset;

import dev.jyew.bundler.site.Content;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What an asset became, and the files and directories that it was made from. */
public record Emitted(String markup, Map<String, Content> files, List<Path> inputs) {}
