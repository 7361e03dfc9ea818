package dev.jyew.e2e.jdk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jyew.compiler.jdk.Difference;
import java.lang.reflect.Member;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Which of the JDK's members the browser has. */
class BrowserApiTest {
    private final BrowserApi browser = BrowserApi.ofJyew();

    private static List<String> members(BiPredicate<Class<?>, Member> isWanted) {
        return BrowserApi.jdkClasses().stream()
                .flatMap(type -> BrowserApi.members(type).stream()
                        .filter(member -> isWanted.test(type, member))
                        .map(member -> BrowserApi.nameOf(type, member)))
                .toList();
    }

    @Test
    void nothingOfTeaVmsLibraryIsLost() {
        BrowserApi teaVm = BrowserApi.ofTeaVm();
        List<Class<?>> types =
                BrowserApi.jdkClasses().stream().filter(teaVm::has).toList();

        assertThat(types).hasSizeGreaterThan(400).allMatch(browser::has);
        assertThat(members((type, member) -> teaVm.has(type, member) && !browser.has(type, member)))
                .isEmpty();
        for (Class<?> type : types) {
            assertThat(types)
                    .as("The supertypes of %s", type)
                    .noneMatch(parent -> parent.isAssignableFrom(type)
                            && teaVm.inherits(type, parent)
                            && !browser.inherits(type, parent));
        }
    }

    @Test
    void aClassOfTheAppsOwnInheritsCodeWhereverItDoesOnTheJvm() {
        // An app has no reason to extend the calendar systems' classes, and cannot extend ZoneRules.
        assertThat(members((type, member) -> browser.lacksBody(type, member) && !BrowserApi.isWarnedOf(type, member)))
                .filteredOn(name -> !name.matches("java\\.time\\.(chrono|zone)\\..*"))
                .isEmpty();
    }

    @Test
    void eachPatternOfADifferenceNamesSomething() {
        List<String> names = Stream.concat(
                        members((type, member) -> browser.has(type)).stream(),
                        BrowserApi.jdkClasses().stream().map(type -> Difference.member(type.getName(), "catch", "")))
                .toList();

        assertThat(Difference.ALL.stream().flatMap(difference -> difference.members().stream()))
                .filteredOn(glob ->
                        names.stream().noneMatch(Difference.pattern(glob).asMatchPredicate()))
                .isEmpty();
    }
}
