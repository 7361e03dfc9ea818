package dev.jyew.internal.dom;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BlueprintTest {
    private static void assertSharing(String skeleton, int... expected) {
        assertThat(new Blueprint(skeleton).sameNodeAs).as(skeleton).containsExactly(expected);
    }

    @Test
    void theHolesOfOneElementShareItsNode() {
        assertSharing("<tr|k|.|<td|c|>|<td|eclick|atitle|c|>|>", 0, 0, 2, 3, 3, 5, 0, 0);
    }

    @Test
    void eachChildHasANodeOfItsOwn() {
        assertSharing("<p|aid|c|c|>", 0, 1, 2, 0, 0);
        assertSharing("c|c", 0, 1, 0, 1);
    }

    @Test
    void aRootSharesOnlyWithItsOwnHoles() {
        assertSharing("<p|<b|aid|>|>", 0, 1, 1);
        assertSharing("<p|aid|>|'text", 0, 0, 2);
        assertSharing("'text|<p|aid|c|>", 0, 1, 2, 0);
        assertSharing("<p|aid|>|<p|c|>", 0, 1, 0, 3);
    }
}
