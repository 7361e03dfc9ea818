package dev.jyew.internal.dom;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BlueprintTest {
    private static void assertTwins(String skeleton, int... expected) {
        assertThat(new Blueprint(skeleton).twins).as(skeleton).containsExactly(expected);
    }

    @Test
    void theHolesOfOneElementShareItsNode() {
        assertTwins("<tr|k|.|<td|c|>|<td|eclick|atitle|c|>|>", 0, 0, 2, 3, 3, 5, 0, 0);
    }

    @Test
    void eachChildHasANodeOfItsOwn() {
        assertTwins("<p|aid|c|c|>", 0, 1, 2, 0, 0);
        assertTwins("c|c", 0, 1, 0, 1);
    }

    @Test
    void aRootSharesOnlyWithItsOwnHoles() {
        assertTwins("<p|<b|aid|>|>", 0, 1, 1);
        assertTwins("<p|aid|>|'text", 0, 0, 2);
        assertTwins("'text|<p|aid|c|>", 0, 1, 2, 0);
        assertTwins("<p|aid|>|<p|c|>", 0, 1, 0, 3);
    }
}
