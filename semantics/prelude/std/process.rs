//! How a program ends.

use crate::convert::Infallible;
use crate::fmt::Debug;

#[intrinsic]
pub fn exit(code: i32) -> !;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ExitCode(u8);

impl ExitCode {
    pub const SUCCESS: ExitCode = ExitCode(0);
    pub const FAILURE: ExitCode = ExitCode(1);
}

impl From<u8> for ExitCode {
    fn from(code: u8) -> ExitCode { ExitCode(code) }
}

pub trait Termination {
    fn report(self) -> ExitCode;
}

#[each(Silent = (), !, Infallible)]
impl Termination for Silent {
    fn report(self) -> ExitCode { ExitCode::SUCCESS }
}

impl Termination for ExitCode {
    fn report(self) -> ExitCode { self }
}

impl<T: Termination, E: Debug> Termination for Result<T, E> {
    fn report(self) -> ExitCode {
        match self {
            Ok(value) => value.report(),
            Err(error) => {
                eprintln!("Error: {:?}", error);
                ExitCode::FAILURE
            }
        }
    }
}
