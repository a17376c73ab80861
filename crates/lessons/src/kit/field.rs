use super::{Input, Text, Value};

#[derive(Clone, Debug, PartialEq)]
pub enum Control {
    /// A whole number. Whatever else is typed is kept as a string, for the codec to refuse.
    Number,
    Toggle,
    /// A string; when it is empty the key is removed.
    Line,
    Choice(Vec<(Value, Text)>),
    /// The table of symbols and weights; without the key they are counted from the text.
    Model,
}

/// One setting. The player builds the form and reads links from these.
#[derive(Clone, Debug, PartialEq)]
pub struct Field {
    pub key: &'static str,
    pub label: Text,
    pub control: Control,
    /// What the control shows while the key is absent.
    pub default: Value,
    /// A line under the control.
    pub help: Text,
    /// Whether it plays a part under the other settings. If not, the form leaves it out.
    pub applies: bool,
    /// Whether this choice stands over the figure as a switch, and not in the form.
    pub prominent: bool,
}

impl Field {
    pub fn new(key: &'static str, label: Text, control: Control) -> Self {
        Self {
            key,
            label,
            control,
            default: Value::Null,
            help: Text::default(),
            applies: true,
            prominent: false,
        }
    }

    /// A choice among strings, whose default is the first.
    pub fn choice(key: &'static str, label: Text, choices: Vec<(&str, Text)>) -> Self {
        let choices: Vec<(Value, Text)> =
            choices.into_iter().map(|(value, label)| (value.into(), label)).collect();
        let default = choices.first().map_or(Value::Null, |(value, _)| value.clone());
        Self { default, ..Self::new(key, label, Control::Choice(choices)) }
    }

    #[must_use]
    pub fn default(self, default: impl Into<Value>) -> Self {
        Self { default: default.into(), ..self }
    }

    #[must_use]
    pub fn help(self, help: Text) -> Self {
        Self { help, ..self }
    }

    #[must_use]
    pub fn only_if(self, applies: bool) -> Self {
        Self { applies, ..self }
    }

    #[must_use]
    pub fn prominent(self) -> Self {
        Self { prominent: true, ..self }
    }

    /// The value in force.
    pub fn value<'a>(&'a self, input: &'a Input) -> &'a Value {
        input.settings.get(self.key).unwrap_or(&self.default)
    }
}
