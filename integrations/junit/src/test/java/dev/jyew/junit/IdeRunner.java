package dev.jyew.junit;

import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** Runs a class or a method as IDEs do: it selects that by name, and then has a launcher execute it. */
public final class IdeRunner {
    private IdeRunner() {}

    public static void main(String[] arguments) {
        String name = arguments[0];
        var request = LauncherDiscoveryRequestBuilder.request()
                .selectors(
                        name.contains("#")
                                ? DiscoverySelectors.selectMethod(name)
                                : DiscoverySelectors.selectClass(name))
                .build();
        var listener = new SummaryGeneratingListener();
        LauncherFactory.create().execute(request, listener);
        listener.getSummary()
                .getFailures()
                .forEach(failure -> System.out.println(failure.getException().getMessage()));
        System.out.println(listener.getSummary().getTestsSucceededCount() + " passed");
    }
}
