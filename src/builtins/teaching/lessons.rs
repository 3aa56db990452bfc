//! What lessons are written with.

use super::classroom::{self, Classroom, Question};
use crate::base::error::{Result, bail};
use crate::builtins::Topic;
use crate::language::interp::dispatch::Call;
use crate::language::interp::table::Definition::Function;
use crate::language::interp::table::{Builtin, InQuotient};
use crate::language::value::Value;

pub(crate) const TOPIC: Topic = Topic {
    title: "Lessons",
    builtins: &[
        Builtin {
            names: &["say"],
            summary: "Prints text as filled paragraphs. One whose lines start with four spaces is kept as it is.",
            example: "say(\"An ideal is closed under sums,\n and under products with anything.\");",
            in_quotient: InQuotient::Unaffected,
            definition: Function(&[form!(|call, text: String| -> None {
                classroom::say(call.interpreter, text)?
            })]),
        },
        Builtin {
            names: &["demo"],
            summary: "Shows each line of statements as if it were typed, and runs it.",
            example: "demo(\"ring r = 0,x,dp;\n (x+1)^2;\");",
            in_quotient: InQuotient::Unaffected,
            definition: Function(&[form!(|call, statements: String| -> None {
                classroom::demo(call.interpreter, statements)?
            })]),
        },
        Builtin {
            names: &["pause"],
            summary: "Shows a prompt and waits for Enter. After `say` it waits only under `polysol learn`, where the \
                      student may type statements first.",
            example: "if (0) { pause(); }\n\"going on\";",
            in_quotient: InQuotient::Unaffected,
            definition: Function(&[
                form!(|call| -> None { pause(call, "pause>")? }),
                form!(|call, prompt: String| -> None { pause(call, prompt)? }),
            ]),
        },
        Builtin {
            names: &["ask"],
            summary: "An exercise: a name for the answer, the question, the right answer and a hint. Under `polysol learn` \
                      it checks a student's answer mathematically; elsewhere it prints the right one. That is then kept \
                      under the name. A rule may follow: `\"multiple\"`, `\"basis\"`, `\"zeros\"`, `\"set\"` or a procedure.",
            example: "ring r = 0,(x,y),lp;\nideal I = x2-1, xy-1;\n\
                      ask(\"G\", \"Give a Gröbner basis of I.\", std(I), \"Form the S-polynomial.\", \"basis\");",
            in_quotient: InQuotient::Itself("it compares answers modulo the relations"),
            definition: Function(&[form!(|call,
                                          name: String,
                                          question: String,
                                          answer: Any,
                                          hint: String,
                                          rule: Rest|
             -> None {
                ask(call, [name, question, hint], answer, rule)?
            })]),
        },
    ],
};

fn pause(call: &mut Call, prompt: &str) -> Result<()> {
    if call.interpreter.kept::<Classroom>().is_open() || call.interpreter.console.is_muted {
        return classroom::pause(call.interpreter);
    }
    call.print(prompt)?;
    call.interpreter
        .console
        .read_line("", call.context())
        .map(drop)
}

fn ask(call: &mut Call, texts: [&str; 3], answer: &Value, rules: &[Value]) -> Result<()> {
    if rules.len() > 1 {
        bail!("a question takes one answer and one rule: put several values in a list or an ideal");
    }
    let question = Question::new(texts, answer, rules.first(), call.span)?;
    classroom::ask(call.interpreter, &question)
}
