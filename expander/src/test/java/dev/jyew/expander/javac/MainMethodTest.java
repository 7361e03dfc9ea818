package dev.jyew.expander.javac;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

class MainMethodTest {
    @Test
    void fromJava25TheMainWithArgumentsWinsWhereverItStands() {
        ClassWriter type = new ClassWriter(0);
        type.visit(Opcodes.V25, 0, "App", null, "java/lang/Object", null);
        type.visitMethod(Opcodes.ACC_STATIC, "main", "()V", null, null);
        type.visitMethod(0, "main", "([Ljava/lang/String;)V", null, null);

        assertThat(MainMethod.find(Map.of("App", type.toByteArray()), null))
                .isEqualTo(new MainMethod("App", false, false, true));
    }
}
