//! IndexedDB. It is opened for each transaction, so that an old tab never holds up a newer one's upgrade.

use idb::{DatabaseEvent, Factory, ObjectStoreParams, Transaction, TransactionMode};
use wasm_bindgen::JsValue;

const NAME: &str = "throughline";
const VERSION: u32 = 1;
/// Each network of the user's own, by its key.
pub(super) const WORKS: &str = "works";
/// Where the user was in each, and last of all.
pub(super) const VIEWS: &str = "views";

pub(super) enum Trouble {
    Newer,
    Damaged,
    /// Blocked, full, or failing in some other way.
    Unavailable,
}

impl From<idb::Error> for Trouble {
    fn from(error: idb::Error) -> Self {
        match error {
            idb::Error::DomException(exception) if exception.name() == "VersionError" => Self::Newer,
            _ => Self::Unavailable,
        }
    }
}

/// All of `act` takes effect, or none of it.
pub(super) async fn transact<T>(
    mode: TransactionMode,
    act: impl AsyncFnOnce(&Transaction) -> Result<T, Trouble>,
) -> Result<T, Trouble> {
    let mut request = Factory::new()?.open(NAME, Some(VERSION))?;
    request.on_upgrade_needed(|event| {
        for (database, store) in event.database().iter().flat_map(|database| [(database, WORKS), (database, VIEWS)]) {
            // If this fails, so does the transaction below.
            database.create_object_store(store, ObjectStoreParams::new()).ok();
        }
    });
    let database = request.await?;
    let transaction = database.transaction(&[WORKS, VIEWS], mode);
    // It closes once the transaction has ended.
    database.close();
    let transaction = transaction?;
    let outcome = act(&transaction).await;
    if outcome.is_ok() && !transaction.await?.is_committed() {
        return Err(Trouble::Unavailable);
    }
    outcome
}

pub(super) async fn get(transaction: &Transaction, store: &str, key: &str) -> Result<Option<JsValue>, Trouble> {
    Ok(transaction.object_store(store)?.get(JsValue::from(key))?.await?)
}

pub(super) async fn put(
    transaction: &Transaction,
    store: &str,
    key: &str,
    record: &impl serde::Serialize,
) -> Result<(), Trouble> {
    let record = serde_wasm_bindgen::to_value(record).map_err(|_| Trouble::Unavailable)?;
    transaction.object_store(store)?.put(&record, Some(&key.into()))?.await?;
    Ok(())
}

pub(super) async fn delete_all() -> Result<(), Trouble> {
    Ok(Factory::new()?.delete(NAME)?.await?)
}
