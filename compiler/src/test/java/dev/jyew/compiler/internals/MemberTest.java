package dev.jyew.compiler.internals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** After an upgrade of TeaVM, this names each private member that has changed. */
class MemberTest {
    @ParameterizedTest
    @EnumSource(Member.class)
    void teaVmDeclares(Member member) {
        assertThat(member.resolve().trySetAccessible()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            org.teavm.backend.wasm.model.WasmEntity   | long index
            org.teavm.model.ClassHierarchy            | java.util.Map<java.lang.String, java.lang.String> resolveFieldCache
            org.teavm.vm.TeaVM                        | model.Program optimizeMethodCacheMiss(model.MethodHolder)
            org.teavm.vm.Gone                         | int index
            """)
    void anotherTypeOrSignatureIsRefusedByName(String owner, String declaration) {
        assertThatThrownBy(() -> Member.find(owner, declaration))
                .hasMessage("TeaVM's " + owner + " no longer declares " + declaration);
    }
}
