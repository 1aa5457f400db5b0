//! The browser's side of every form: its controls, its state, and posting it.

mod client;
mod controls;
mod dom;
mod password;
mod state;
mod wire;

pub use client::{post, post_for};
pub use controls::{Button, Choice, Field, Form, Hidden, Input, NoticeBox, TextField};
pub use controls::{Checkbox, CheckboxGroup, SelectField, control_attributes};
pub use password::{NewPasswordField, PasswordField, PasswordStrength};
pub use state::{BotCheckWidget, FormInit, FormState, Messages};
pub use wire::{Done, MAIN_FORM_ID, Notice, PAGE_FIELD, Refusal, Reply, TOKEN_FIELD};
