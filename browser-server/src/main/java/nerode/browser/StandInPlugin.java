package nerode.browser;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ClassReader;
import org.teavm.model.ClassReaderSource;
import org.teavm.model.Instruction;
import org.teavm.model.InvokeDynamicInstruction;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHandle;
import org.teavm.model.MethodHandleType;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.RuntimeConstant;
import org.teavm.model.ValueType;
import org.teavm.model.Variable;
import org.teavm.model.instructions.CastIntegerInstruction;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;

/** Has TeaVM call the methods of {@link StandIns} in place of those that they stand in for. */
public final class StandInPlugin implements TeaVMPlugin {
  private static final String STAND_INS = "nerode.browser.StandIns";

  @Override
  public void install(TeaVMHost host) {
    host.add(StandInPlugin::transform);
  }

  private static void transform(ClassHolder type, ClassHolderTransformerContext context) {
    if (type.getName().startsWith(STAND_INS)
        || type.getName()
            .matches(
                "(java|org\\.teavm)\\.(?!util\\.regex\\.(Pattern|Matcher|UnicodeCategory)).*")) {
      return;
    }
    ClassReaderSource classes = context.getHierarchy().getClassSource();
    for (MethodHolder method : List.copyOf(type.getMethods())) {
      if (type.getName().startsWith("org.eclipse.lsp4j.") && method.getName().equals("toString")) {
        // It is never needed, and works by reflection.
        type.removeMethod(method);
      } else if (method.getProgram() != null) {
        for (BasicBlock block : method.getProgram().getBasicBlocks()) {
          block.forEach(instruction -> redirect(instruction, classes));
        }
      }
    }
  }

  private static void redirect(Instruction instruction, ClassReaderSource classes) {
    if (instruction instanceof InvokeInstruction call) {
      widenCategory(call);
      MethodReference standIn = standIn(call.getMethod(), call.getInstance() != null, classes);
      if (standIn != null) {
        List<Variable> arguments = new ArrayList<>(call.getArguments());
        if (call.getInstance() != null) {
          arguments.add(0, call.getInstance());
        }
        call.setInstance(null);
        call.setType(InvocationType.SPECIAL);
        call.setMethod(standIn);
        call.setArguments(arguments.toArray(Variable[]::new));
      }
    } else if (instruction instanceof InvokeDynamicInstruction lambda
        && lambda.getBootstrapMethod().getClassName().endsWith("LambdaMetafactory")) {
      MethodHandle handle = lambda.getBootstrapArguments().get(1).getMethodHandle();
      MethodReference method =
          new MethodReference(handle.getClassName(), handle.getName(), handle.signature());
      MethodReference standIn =
          standIn(method, handle.getKind() != MethodHandleType.INVOKE_STATIC, classes);
      if (standIn != null) {
        lambda
            .getBootstrapArguments()
            .set(1, new RuntimeConstant(MethodHandle.staticCaller(standIn)));
      }
    }
  }

  /** TeaVM's {@code \p{L}} cuts a code point down to a char, and so takes an emoji for a letter. */
  private static void widenCategory(InvokeInstruction call) {
    if (call.getMethod().toString().equals("java.lang.Character.getType(C)I")) {
      Instruction before = call.getPrevious();
      while (before != null && !(before instanceof CastIntegerInstruction)) {
        before = before.getPrevious();
      }
      if (before instanceof CastIntegerInstruction cut
          && cut.getReceiver().equals(call.getArguments().get(0))) {
        call.setMethod(new MethodReference(Character.class, "getType", int.class, int.class));
        call.setArguments(cut.getValue());
      }
    }
  }

  private static @Nullable MethodReference standIn(
      MethodReference method, boolean hasReceiver, ClassReaderSource classes) {
    String owner = method.getClassName();
    ClassReader holder =
        owner.startsWith("java.") || owner.startsWith("nerode.text.")
            ? classes.get(STAND_INS + "$Of" + owner.substring(owner.lastIndexOf('.') + 1))
            : null;
    List<ValueType> signature = new ArrayList<>(List.of(method.getSignature()));
    if (hasReceiver) {
      signature.add(0, ValueType.object(owner));
    }
    MethodDescriptor wanted =
        new MethodDescriptor(method.getName(), signature.toArray(ValueType[]::new));
    return holder == null || holder.getMethod(wanted) == null
        ? null
        : new MethodReference(holder.getName(), wanted);
  }
}
